#!/bin/sh
# Runs a study as a Slurm job array, one shard for each task:
#
#     sbatch examples/experiment.slurm DIR [options of `outbatch experiment run`]
#
# Every node must see DIR and have `outbatch` on its PATH. Submit the same line again to resume.
# The paper's study gives each of 105 tasks six runs of up to an hour. sbatch's own options override these.
#SBATCH --job-name=outbatch
#SBATCH --array=1-105
#SBATCH --cpus-per-task=1
#SBATCH --mem=4G
#SBATCH --time=07:00:00
#SBATCH --output=outbatch-%A-%a.log
set -eu

# To change the number of shards, give --array=1-N. A list with holes, such as 3,7, would leave runs out.
shard=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))/$SLURM_ARRAY_TASK_COUNT
exec outbatch experiment run "$@" --threads "$SLURM_CPUS_PER_TASK" --shard "$shard"
