"""Lessons: their files, their tasks and their marks."""
