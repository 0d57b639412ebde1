# For Snakemake 8 and later, which read this file in place of config.yaml.
# They need snakemake-executor-plugin-cluster-generic.
executor: cluster-generic
cluster-generic-submit-cmd: >-
  mkdir -p work/logs &&
  sbatch --parsable --job-name=burrow-{rule} --cpus-per-task={threads} --mem={resources.mem_mb}
  --output=work/logs/{rule}-%j.log
cluster-generic-status-cmd: job-status
cluster-generic-cancel-cmd: scancel
jobs: 100
retries: 2
rerun-incomplete: true
keep-going: true
latency-wait: 60
max-status-checks-per-second: 2
