"""Prints the version of OR-Tools, and solves a model of textbook-model.ts: cp-sat.py [MODEL SECONDS WORKERS]"""

import json
import sys

import ortools
from ortools.sat.python import cp_model

CENTS = 100


def solve(path: str, seconds: float, workers: int) -> None:
    with open(path, encoding="utf-8") as file:
        given = json.load(file)
    model = cp_model.CpModel()
    columns = [model.NewIntVar(each["lower"], each["upper"], "") for each in given["variables"]]
    for column, each in zip(columns, given["variables"]):
        model.AddHint(column, each["hint"])
    for row in given["rows"]:
        constraint = model.Add(sum(by * columns[at] for by, at in row["terms"]) >= row["least"])
        if "onlyIf" in row:
            switch = columns[row["onlyIf"]["variable"]]
            constraint.OnlyEnforceIf(switch if row["onlyIf"]["value"] else switch.Not())
    costs = [round(each["cost"] * CENTS) for each in given["variables"]]
    model.Minimize(sum(cost * column for cost, column in zip(costs, columns) if cost))

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = workers
    found = solver.Solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    print("cost", solver.ObjectiveValue() / CENTS if found else "inf")
    print("bound", solver.BestObjectiveBound() / CENTS)
    print("seconds", solver.WallTime())


print("version", ortools.__version__)
if len(sys.argv) > 1:
    solve(sys.argv[1], float(sys.argv[2]), int(sys.argv[3]))
