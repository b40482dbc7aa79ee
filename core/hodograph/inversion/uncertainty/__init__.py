"""The 90 % band and every ±, from models drawn among all that fit."""
