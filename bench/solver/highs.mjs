// @ts-check
// Solves a QPS file with HiGHS, and prints the outcome as `walras qp` does.
import { readFileSync, writeSync } from "node:fs";
import loadHighs from "highs";

const highs = await loadHighs();
highs.withModel({ format: "mps", data: readFileSync(process.argv[2]) }, (model) => {
  model.options.set({ output_flag: false, qp_nullspace_limit: 1_000_000 });
  writeSync(1, "status,read\n");
  const start = performance.now();
  const solved = model.run().modelStatus === highs.constants.modelStatus.optimal;
  console.log(`solve_seconds,${(performance.now() - start) / 1000}`);
  console.log(`status,${solved ? "solved" : "gave_up"}`);
  console.log(`objective,${model.getObjectiveValue()}`);
  const counts = ["qp", "simplex", "ipm"].map((method) => Number(model.info.get(`${method}_iteration_count`)));
  console.log(`iterations,${Math.max(...counts)}`);
});
