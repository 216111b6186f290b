format: 1
title: A shelf
statement: A made-up problem, to hold on to format 1.
functions: [double]
interface:
  table:
    model: linear
    new: Shelf(capacity)
    insert: t[key] = value
    find: t.get(key)
    keys: int
    grows: true
checks:
  - {id: stores, title: It stores, kind: model, operations: [insert, find], aims: [apart]}
  - id: doubles
    title: It doubles
    kind: property
    given: {x: {int: [0, 3]}}
    run: double(x)
    expect: 2 * x
