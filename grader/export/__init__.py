"""What leaves the instructor's hands: students' folders, and bundles for course platforms."""
