#!/usr/bin/env bash
# Takes each rule's fix out of a copy of the source, one at a time, and shows that the simulation then names that rule.
set -euo pipefail
cd "$(dirname "$0")/../.."
copy=build/teeth
survivors=0

mkdir -p $copy
git ls-files --cached --others --exclude-standard | tar --create --ignore-failed-read --files-from - |
    tar --extract --touch --directory $copy
(cd $copy && cmake --preset default -DCMAKE_COMPILE_WARNING_AS_ERROR=OFF >/dev/null)

# without RULE WHAT FILE OLD NEW
without() {
    local rule=$1 what=$2 file=$3 old=$4 new=$5 text verdicts=
    text=$(<"$file")
    if [[ $text != *"$old"* ]]; then
        echo "$file no longer has: $old" >&2
        exit 2
    fi
    printf '%s\n' "${text/"$old"/"$new"}" >"$copy/$file"
    cmake --build $copy/build --target rungbench-soak >$copy/build.log
    for mode in memlink gv+sum+stations memlink-binary+sum+stations; do
        verdicts=$($copy/build/bin/rungbench-soak $mode 1000000 | grep --max-count 1 "rule $rule " || true)
        [[ -z $verdicts ]] || break
    done
    cp "$file" "$copy/$file"
    if [[ -n $verdicts ]]; then
        echo "Caught without $what: ${verdicts#*): }"
    else
        echo "NOT CAUGHT without $what"
        survivors=$((survivors + 1))
    fi
}

without 1 "checks after a fault" comms/link/transactor.cpp \
    'm_owed.isOwedBy(station())' 'false'
without 1 "waiting when a reply may be a copy" comms/link/transactor_replies.cpp \
    '!(doubted || amidOtherBytes)' 'true'
without 2 "the deadline, the order and the silence" comms/link/transactor.cpp \
    'if (!attempt.job.ticket)' 'if (true)'
without 2 "the deadline alone" comms/link/write_tickets.cpp \
    'timeLeftUs(ticket) >= 0' 'true'
without 2 "a failed write taking others with it" comms/link/write_tickets.cpp \
    '    if (ticket->voided)' '    if (true)'
without 2 "letting go again" core/screens/panel_writer.cpp \
    '!hold->held && hold->mayBeOn && !isPending' 'false && !isPending'
without 3 "an end to being live" comms/session/link_session.cpp \
    'clock().nowUs() > sample.liveUntilUs' 'false'
without 4 "reading all of it back" runtime/sources/transfer.cpp \
    'return line.reference.footprint().isBit() && line.found != line.wanted;' 'return true;'
without 4 "starting again after a silence" comms/link/word_jobs_reading.cpp \
    '!together || read.isEmpty()' 'true || read.isEmpty()'
without 4 "a comparison that lapses" runtime/sources/transfer.cpp \
    'connect(&source, &Source::lapsed, this, &Transfer::noteLapse);' ''
without 5 "permission that lapses" comms/session/link_worker.cpp \
    'connect(m_link.get(), &Link::deviceLost, this, &LinkWorker::noteLoss);' ''
((survivors == 0))
