format: 1
wrong:
  bytes_for_code_points: [["sum(map(ord, text))", "sum(text.encode())"]]
  powers_reversed: [["in text:", "in reversed(text):"]]
  powers_off_by_one: [["code * base + ord(character)", "(code + ord(character)) * base"]]
  code_truncated: [["    return code\n", "    return code % 2**64\n"]]
  negative_zero_differs: [["0.0 if x == 0 else x", x]]
  bits_read_as_signed: [['"big")', '"big", signed=True)']]
  sign_dropped: [["return code % n", "return abs(code) % n"]]
  only_divisors_considered: [["n // gcd(stride, n)", "n // stride if n % stride == 0 else n"]]
  hash_ignores_order: [["polynomial_code(text, 33)", "sum_code(text)"]]
  hash_ignores_part_of_key__the_end: [["polynomial_code(text, 33)", "polynomial_code(text[:3], 33)"]]
  hash_ignores_part_of_key__the_start: [["polynomial_code(text, 33)", "polynomial_code(text[-3:], 33)"]]
