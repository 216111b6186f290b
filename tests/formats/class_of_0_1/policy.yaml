format: 1
due: 2026-10-05 23:59
timezone: UTC
late: {percent_per_day: 10}
adjustments: [{student: ben, points: 1, reason: Made up}]
