format: 1
adjustments:
  - {student: ben, points: 1, reason: Made up}
