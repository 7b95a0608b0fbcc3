#pragma once

#include "runtime/sources/display_source.h"
#include "runtime/sources/write_gate.h"
#include "tests/simulation/judge.h"

namespace rb::sim {

/// The product's source for a display, which also tells the judge what is asked of it and what it reports.
class JudgedSource : public DisplaySource {
public:
    JudgedSource(LinkSession& session, int station, WriteGate& gate, Judge& judge)
        : DisplaySource(session, station, gate), m_station(station), m_judge(judge) {}

    int station() const { return m_station; }
    int asked() const { return m_asked; }
    int failed() const { return m_failed; }

protected:
    void writeValue(Footprint footprint, const Words& words, const Held& done) override {
        const Kind kind = footprint.isBit() ? Kind::Bit : Kind::Words;
        DisplaySource::writeValue(
            footprint, words,
            judged({kind, m_station, footprint, mapOf({WordBlock::of(footprint.address, words)})}, done));
    }

    void turnOff(Footprint bit, const Done& done) override {
        DisplaySource::turnOff(bit, judgedPlainly({Kind::LettingGo, m_station, bit, {{bit.address, 0}}}, done));
    }

    void writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) override {
        DisplaySource::writeBlocks(blocks, judgedPlainly({Kind::Transfer, m_station, {}, mapOf(blocks)}, done),
                                   control);
    }

private:
    using Kind = Judge::Order::Kind;

    Held judged(const Judge::Order& order, const Held& done) {
        ++m_asked;
        return [this, id = m_judge.noteAsked(order), done](const Result<void>& outcome, bool mayHaveLanded) {
            m_failed += outcome ? 0 : 1;
            m_judge.noteEnded(id, outcome, mayHaveLanded);
            done(outcome, mayHaveLanded);
        };
    }

    Done judgedPlainly(const Judge::Order& order, const Done& done) {
        const Held end = judged(order, [done](const Result<void>& outcome, bool) { done(outcome); });
        return [end](const Result<void>& outcome) { end(outcome, true); };
    }

    int m_station;
    Judge& m_judge;
    int m_asked = 0, m_failed = 0;
};

} // namespace rb::sim
