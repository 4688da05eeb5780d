#!/usr/bin/env bash
# Runs a study as a job array on a real one-node Slurm, and checks that the merged run equals the local one.
# Needs root and, on Debian: slurm-wlm munge iproute2. Slurm lives in a temporary folder, and in a network
# namespace of its own that has nothing but loopback.
set -euo pipefail
cd "$(dirname "$0")/../.."

if [ -z "${IN_NAMESPACE:-}" ]; then
  npm run -s glulab -- --version
  IN_NAMESPACE=1 exec unshare --net --uts bash "test/slurm/$(basename "$0")"
fi
ip link set lo up
# Slurm resolves no IPv4 address while 127.0.0.1 is the only one configured.
ip address add 127.0.0.2/8 dev lo
hostname localhost

node=$PWD/node_modules/.bin/node
work=$(mktemp -d)
chmod 755 "$work"
printf '#!/bin/sh\nexec "%s" "%s" "$@"\n' "$node" "$PWD/out/main/cli.js" >"$work/glulab"
chmod +x "$work/glulab"
export GLULAB=$work/glulab GLULAB_ARCHIVE=$work/archive.sqlite SLURM_CONF=$work/slurm.conf
cd "$work"
trap 'kill $(jobs -p) 2>/dev/null; wait; rm -rf "$work"' EXIT

mkdir state spool
cat >slurm.conf <<END
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=all Nodes=localhost Default=YES State=UP
END
mungekey --create --keyfile munge.key
munged --foreground --force --key-file munge.key --socket "$work/munge.socket" --pid-file munged.pid \
  --seed-file munge.seed >munged.log 2>&1 &
until [ -S munge.socket ]; do sleep 0.2; done
slurmctld -D >slurmctld.log 2>&1 &
slurmd -D -N localhost >slurmd.log 2>&1 &
timeout 120 sh -c 'until sinfo -h -o %T 2>/dev/null | grep -qx idle; do sleep 1; done' || { tail ./*.log; exit 1; }

cat >study.json <<END
{ "format": 1, "name": "Array", "beams": 250, "product": "segment-timber",
  "section": { "lamellae": 3, "strips": 3 }, "sweep": { "section.strips": [3, 8] } }
END
"$GLULAB" slurm study.json --parts 4 --out job.sh
timeout 600 sbatch --wait job.sh || { tail ./*.log; exit 1; }
"$GLULAB" merge Array-part-*.glulab --out merged.glulab
"$GLULAB" import merged.glulab
"$GLULAB" run study.json
for run in 1 2; do "$GLULAB" show $run --beams --json >"run-$run.json"; done
"$node" -e "
  const [merged, local] = [1, 2].map((run) => require('./run-' + run + '.json'));
  assert.equal(merged.beamsDone, 500);
  assert.deepStrictEqual(merged.cases, local.cases);
  console.log('The merged run equals the local one, beam for beam.');"
