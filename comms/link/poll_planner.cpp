#include "comms/link/poll_planner.h"

namespace rb {
namespace {

/// Sorted blocks that do not overlap, and that each fit one request.
QList<WordBlock> atomsOf(QList<WordBlock> wanted, int mostWords) {
    std::sort(wanted.begin(), wanted.end(),
              [](const WordBlock& a, const WordBlock& b) { return a.address < b.address; });
    QList<WordBlock> merged, atoms;
    for (const WordBlock& block : wanted) {
        if (merged.isEmpty() || block.address >= merged.last().end())
            merged << WordBlock{block.address, block.count};
        else
            merged.last().count = std::max(merged.last().end(), block.end()) - merged.last().address;
    }
    for (const WordBlock& block : merged)
        for (int at = block.address; at < block.end(); at += mostWords)
            atoms << WordBlock{at, std::min(mostWords, block.end() - at)};
    return atoms;
}

/// The words between one atom and the one before.
struct Gap {
    bool forbidden = false;
    int words = 0;
    int before = 0; ///< The atom after it.

    auto operator<=>(const Gap&) const = default;
};

/// One request that grows by an atom at a time. It skips its forbidden gaps, and its widest ones where that pays.
class GrowingRequest {
public:
    GrowingRequest(const QList<WordBlock>& atoms, int first, const ReadCosts& costs)
        : m_atoms(atoms), m_first(first), m_last(first), m_costs(costs) {}

    void add(const Gap& gap) {
        m_last = gap.before;
        m_widest.insert(std::upper_bound(m_widest.begin(), m_widest.end(), gap, std::greater<>()), gap);
        if (int(m_widest.size()) > m_costs.mostBlocks)
            m_widest.pop_back();
    }

    /// Its least time and the number of gaps skipped for that; nothing if it no longer fits.
    std::optional<std::pair<double, int>> best() const {
        std::optional<std::pair<double, int>> found;
        int words = m_atoms[m_last].end() - m_atoms[m_first].address;
        for (int skips = 0; skips < m_costs.mostBlocks && skips <= int(m_widest.size()); ++skips) {
            const bool spansForbidden = skips < int(m_widest.size()) && m_widest[skips].forbidden;
            const double time = m_costs.perRequest + m_costs.perBlock * (skips + 1) + m_costs.perWord * words;
            if (!spansForbidden && words <= m_costs.mostWords && (!found || time < found->first))
                found = {time, skips};
            if (skips < int(m_widest.size()))
                words -= m_widest[skips].words;
        }
        return found;
    }

    QList<WordBlock> blocks(int skips) const {
        QList<WordBlock> blocks;
        for (int atom = m_first; atom <= m_last; ++atom) {
            const bool skipped = std::any_of(m_widest.begin(), m_widest.begin() + skips,
                                             [&](const Gap& gap) { return gap.before == atom; });
            if (atom == m_first || skipped)
                blocks << m_atoms[atom];
            blocks.last().count = m_atoms[atom].end() - blocks.last().address;
        }
        return blocks;
    }

private:
    const QList<WordBlock>& m_atoms;
    int m_first, m_last;
    const ReadCosts& m_costs;
    std::vector<Gap> m_widest;
};

} // namespace

ReadCosts ReadCosts::of(const Codec& codec, double byteUs, double turnaroundUs) {
    const auto profile = profileOf(codec.settings());
    const auto bytes = [&](const QList<WordBlock>& blocks) {
        const Request request{Request::Kind::Read, codec.settings().isMultiDrop() ? 1 : noStation, blocks};
        return double(codec.encode(request).size() + codec.replyBytes(request));
    };
    const double one = bytes({{0, 1}}), word = (bytes({{0, 9}}) - one) / 8;
    const double block = profile->limits().blocks > 1 ? bytes({{0, 1}, {0, 1}}) - one - word : 0;
    return {turnaroundUs + (one - word - block) * byteUs, block * byteUs, word * byteUs, profile->limits().wordsToRead,
            profile->limits().blocks};
}

ReadPlan planReads(QList<WordBlock> wanted, const ReadCosts& costs, const std::function<bool(int)>& mustNotRead) {
    const QList<WordBlock> atoms = atomsOf(std::move(wanted), costs.mostWords);
    const int count = int(atoms.size());
    std::vector<Gap> gaps(count);
    for (int atom = 1; atom < count; ++atom) {
        gaps[atom] = {false, atoms[atom].address - atoms[atom - 1].end(), atom};
        for (int address = atoms[atom - 1].end(); address < atoms[atom].address; ++address)
            gaps[atom].forbidden = gaps[atom].forbidden || mustNotRead(address);
    }
    // The best plan for the atoms from each one on: its time, and where its first request ends.
    struct Choice {
        double time = 0;
        int last = -1, skips = 0;
    };
    std::vector<Choice> best(count + 1);
    for (int first = count - 1; first >= 0; --first) {
        GrowingRequest request(atoms, first, costs);
        for (int last = first; last < count; ++last) {
            if (last > first)
                request.add(gaps[last]);
            const auto own = request.best();
            if (!own)
                break;
            if (const double time = own->first + best[last + 1].time; best[first].last < 0 || time <= best[first].time)
                best[first] = {time, last, own->second};
        }
    }
    ReadPlan plan;
    for (int first = 0; first < count; first = best[first].last + 1) {
        GrowingRequest request(atoms, first, costs);
        for (int last = first + 1; last <= best[first].last; ++last)
            request.add(gaps[last]);
        plan << request.blocks(best[first].skips);
    }
    return plan;
}

} // namespace rb
