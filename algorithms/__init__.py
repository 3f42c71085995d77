"""Everything but the menu. Imports run one way: toolbox -> layers -> engine."""
