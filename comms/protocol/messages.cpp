#include "comms/protocol/messages.h"

namespace rb {

bool Reply::answers(const Request& request) const {
    if (station != request.station)
        return false;
    switch (kind) {
    case Kind::Data:
    case Kind::Characters:
        return request.kind == (kind == Kind::Data ? Request::Kind::Read : Request::Kind::ReadCharacters) &&
               std::equal(blocks.begin(), blocks.end(), request.blocks.begin(), request.blocks.end(),
                          [](const Words& got, const WordBlock& asked) { return got.size() == asked.count; });
    case Kind::Ack: return request.isWrite();
    case Kind::Nak: return true;
    case Kind::Levels: return request.kind == Request::Kind::GetLevels;
    case Kind::PendingInterrupt: return request.kind == Request::Kind::AskInterrupt;
    case Kind::Mask: return request.kind == Request::Kind::GetMask;
    case Kind::KeepAlive: return request.kind == Request::Kind::KeepAlive;
    default: return false;
    }
}

} // namespace rb
