"""Helpers for the tests. None of them uses the code under test to make an expected value."""
