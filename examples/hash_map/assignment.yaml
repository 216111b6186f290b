title: Hash maps
problems: [hash_map.yaml, chained_map.yaml]
