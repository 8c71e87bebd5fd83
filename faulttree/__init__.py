"""Fault trees and the other system models."""
