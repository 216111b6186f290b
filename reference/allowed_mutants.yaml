chaining: {}
linear_probing: {}
universal_ip: {}
bloom_sizing: {}
bloom_filter: {}
