#!/usr/bin/env bash
# Grades a class as a Slurm job array, one shard for each task, and then merges the shards:
#
#   job=$(sbatch --parsable --array=1-8 grade.sbatch download.zip results --lab lab06)
#   sbatch --dependency=afterany:$job --wrap 'grader merge results/shard-* --out results/class'
#
# The array must be 1-N. To repeat only task 3 of 8: SHARDS=8 sbatch --array=3 grade.sbatch ...
# Every node needs the same grader (on the PATH, or named by GRADER), the same Rust, and both paths.
#
#SBATCH --job-name=rasterlab
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=1G
#SBATCH --time=01:00:00
#SBATCH --output=rasterlab-%A-%a.log
#SBATCH --requeue
set -euo pipefail

if (($# < 2)) || [[ -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
    echo "usage: sbatch --array=1-N grade.sbatch DOWNLOAD OUT [flags of grader class]" >&2
    exit 2
fi
download=$1 out=$2
shift 2

# A task that is requeued resumes where it was stopped.
exec "${GRADER:-grader}" class "$download" \
    --out "$out/shard-$SLURM_ARRAY_TASK_ID" \
    --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
    --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
