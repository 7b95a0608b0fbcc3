#include "comms/protocol/memory_link_codec.h"

namespace rb {
namespace {

constexpr std::array<std::pair<char, Request::Kind>, 5> memoryLinkLetters = {{{'R', Request::Kind::Read},
                                                                              {'W', Request::Kind::Write},
                                                                              {'#', Request::Kind::SetLevel},
                                                                              {'$', Request::Kind::GetLevels},
                                                                              {'I', Request::Kind::AskInterrupt}}};

} // namespace

char MemoryLinkCodec::letterOf(Request::Kind kind) {
    for (const auto& [letter, each] : memoryLinkLetters)
        if (each == kind)
            return letter;
    return '?';
}

std::optional<Request::Kind> MemoryLinkCodec::requestKindOf(char letter) {
    for (const auto& [each, kind] : memoryLinkLetters)
        if (each == letter)
            return kind;
    return std::nullopt;
}

QList<Request> MemoryLinkCodec::checks(int station, std::optional<int> /*lastRead*/) const {
    // Up to two of the lengths are owed already.
    constexpr int fewest = 4, most = 8;
    const int lengths = std::clamp(profileOf(settings())->limits().wordsToRead, fewest, most);
    QList<Request> reads;
    for (int count = 1; count <= lengths; ++count)
        reads << Request{Request::Kind::Read, station, {{gpWord::systemWords, count}}};
    return reads;
}

int MemoryLinkCodec::nakCode(Fault fault) const {
    return fault == Fault::Sum       ? gpError::sum
           : fault == Fault::Command ? gpError::command
           : fault == Fault::Count   ? gpError::count
                                     : gpError::format;
}

bool MemoryLinkCodec::isWorthRepeating(int code) const {
    return code == Reply::noCode || code == gpError::sum || code == gpError::format || code == gpError::couldNotSend;
}

Text MemoryLinkCodec::explain(int code) const {
    switch (code) {
    case Reply::noCode: return Text::tr("It gave no reason. Check the address, the count and the protocol.");
    case gpError::sum: return Text::tr("The sum was wrong. Check the sum setting on both sides, and the cable.");
    case gpError::command: return Text::tr("It does not know the command. Check the protocol.");
    case gpError::count: return Text::tr("The count does not match the data. Check the protocol and the sum setting.");
    case gpError::attribute: return Text::tr("The attribute is not valid.");
    case gpError::noContrast: return Text::tr("This model has no contrast setting.");
    case gpError::contrastRange: return Text::tr("The contrast is out of range. Use 0 to 7.");
    case gpError::noBrightness: return Text::tr("This model has no brightness setting.");
    case gpError::brightnessRange: return Text::tr("The brightness is out of range. Use 0 to 7.");
    case gpError::address: return Text::tr("The address is out of range.");
    case gpError::pastEnd: return Text::tr("The words run past the end of its memory.");
    case gpError::format: return Text::tr("The frame's format is wrong. Check the protocol and its options.");
    case gpError::couldNotSend: return Text::tr("The display could not send. Check the flow control and the cable.");
    default: return Text::tr("The manuals do not list this code.");
    }
}

} // namespace rb
