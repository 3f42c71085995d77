"""Comparisons that cannot pass for want of anything to compare."""


def paired(*columns):
    """As `zip`, of sequences that must have one length, and not be empty."""
    columns = [list(column) for column in columns]
    lengths = set(map(len, columns))
    assert len(lengths) == 1 and lengths != {0}, f"lengths {list(map(len, columns))}"
    return zip(*columns)
