format: 1
wrong:
  stops_at_first_match: [["sites.append(start + 1)", "return [start + 1]"]]
