"""What a student runs: one submission, from the command line, pytest or a notebook."""
