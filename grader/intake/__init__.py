"""From what was handed in to the program that each problem will run."""
