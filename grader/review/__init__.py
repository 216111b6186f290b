"""What an instructor does after a run: the review pages, and similar work."""
