"""Recommendation ITU-R P.1546-6. Section numbers are those of its Annex 5."""
