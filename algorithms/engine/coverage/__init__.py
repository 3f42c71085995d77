"""Field strengths at points and on maps, path profiles, and the people served."""
