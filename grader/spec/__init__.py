"""Problem specs and assignments: YAML in, validated models out."""
