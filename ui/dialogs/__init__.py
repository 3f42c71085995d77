"""The algorithms' dialogs, and the project settings that fill them."""
