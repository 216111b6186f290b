"""The yardstick for one table: ten example tests under unittest, in a fresh process."""

import os
import sys
import unittest
from importlib import import_module

sys.path.insert(0, os.environ["SUBMISSION"])
Table = import_module("linear_probing").LinearProbingTable


def filled(*keys):
    table = Table(9, int)
    for key in keys:
        table.insert(key, str(key))
    return table


class Examples(unittest.TestCase):
    def test_empty(self):
        self.assertEqual(len(filled()), 0)

    def test_find(self):
        self.assertEqual(filled(1).find(1), "1")

    def test_miss(self):
        self.assertIsNone(filled(1).find(2))

    def test_collision(self):
        self.assertEqual(filled(1, 10).find(10), "10")

    def test_update(self):
        self.assertEqual(len(filled(1, 1)), 1)

    def test_wrap(self):
        self.assertEqual(tuple(filled(8, 17).slots()[0]), (17, "17"))

    def test_remove(self):
        self.assertEqual(filled(1).remove(1), "1")

    def test_remove_miss(self):
        self.assertIsNone(filled(1).remove(2))

    def test_full(self):
        self.assertRaises(OverflowError, filled, *range(10))

    def test_capacity(self):
        self.assertRaises(ValueError, Table, 0, int)


if __name__ == "__main__":
    unittest.main()
