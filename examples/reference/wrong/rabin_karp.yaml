format: 1
wrong:
  short_text_not_handled: [["    if width > len(text):\n        return -1\n", "    text[width - 1]\n"]]
  last_window_missed: [["- width + 1)", "- width)"]]
  first_window_missed: [["if window ==", "if i and window =="]]
  rolls_past_the_end: [["if i + width < len(text):", "if True:"]]
  rolled_hash_is_wrong: [["width - 1, MODULUS", "width, MODULUS"]]
  match_not_verified: [[" and text[i : i + width] == pattern", ""]]
  recomputes_every_window: [["if window ==", "if _hash(text[i : i + width]) =="]]
  positions_too_high: [["return i\n", "return i + 1\n"]]
  weight_overflows: [["pow(BASE, width - 1, MODULUS)", "BASE ** (width - 1) % 2**64"]]
  recomputes_every_window__compares_slices: [["window == wanted and ", ""]]
  recomputes_every_window__built_in_hash: [["window == wanted", "hash(text[i : i + width]) == hash(pattern)"]]
