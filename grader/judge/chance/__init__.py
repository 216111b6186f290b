"""Statistical checks, each with a proven bound on bad luck. See docs/statistics.md."""
