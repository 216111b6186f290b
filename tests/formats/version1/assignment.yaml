format: 1
title: Old
problems:
  - {problem: shelf.yaml, weight: 2, hidden: [doubles]}
