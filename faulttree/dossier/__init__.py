"""Missions in the project's PDF."""

from faulttree.dossier.missions import mission_sections, mission_summary

PROJECT_SUMMARY = mission_summary
PROJECT_SECTIONS = mission_sections
