"""What a correct table or filter does, step by step. Cases are built and judged with these."""
