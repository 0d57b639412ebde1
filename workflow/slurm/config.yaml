# For Snakemake 7. Set SBATCH_PARTITION, SBATCH_ACCOUNT or SBATCH_TIMELIMIT as your cluster asks.
cluster: >-
  mkdir -p work/logs &&
  sbatch --parsable --job-name=burrow-{rule} --cpus-per-task={threads} --mem={resources.mem_mb}
  --output=work/logs/{rule}-%j.log
cluster-status: job-status
cluster-cancel: scancel
jobs: 100
restart-times: 2
rerun-incomplete: true
keep-going: true
latency-wait: 60
max-status-checks-per-second: 2
