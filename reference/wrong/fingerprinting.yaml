format: 1
wrong:
  short_text_not_handled: [["if len(text) < width:", "if False:"]]
  power_worked_out_each_time: [["ord(old) * leading", "ord(old) * base ** (width - 1)"]]
  last_window_missed: [["    return codes\n", "    return codes[:-1] or codes\n"]]
  wrong_leading_power: [["width - 1, modulus", "width, modulus"]]
  recomputes_every_window:
    - ["    return codes\n", "    return [sum(ord(c) * pow(base, width - 1 - j, modulus) for j, c in enumerate(text[i : i + width])) % modulus for i in range(len(codes))]\n"]
  overlaps_skipped: [["text.startswith(pattern, start)", "start in [m.start() for m in __import__('re').finditer(pattern, text)]"]]
  match_not_verified: [[" and text.startswith(pattern, start)", ""]]
  match_not_verified__last_character: [["startswith(pattern, start)", "startswith(pattern[:-1], start)"]]
  width_of_zero_accepted: [["if width < 1:", "if width < 0:"]]
scores:
  wrong_leading_power: [5, 9]
  power_worked_out_each_time: [7, 9]
  recomputes_every_window: [3, 5]
