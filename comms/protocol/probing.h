#pragma once

#include "comms/protocol/codec.h"

#include <functional>

namespace rb {

/// How Detect recognises the devices of one family of protocols, with requests that change nothing.
class Probing {
public:
    using Heard = std::function<void(const QByteArray& answer)>;
    /// Sends a request with these settings, and waits long for an answer.
    using Ask = std::function<void(const LinkSettings& settings, const Request& request, const Heard& heard)>;
    using Settled = std::function<void(const LinkSettings& found)>;

    virtual ~Probing() = default;

    virtual Request probe(const LinkSettings& settings) const = 0;
    /// Whether a device with these settings should also answer another probe, so that this one can wait.
    virtual bool isSpare(const LinkSettings& settings) const = 0;
    /// Whether a line end must follow the frame, for a display that took it for text.
    virtual bool needsPadding(const LinkSettings& /*settings*/) const { return false; }
    /// The exact settings under which `bytes` are the answer to a probe, if there are any.
    std::optional<LinkSettings> recognise(const LinkSettings& settings, const QByteArray& bytes) const;

    /// Once something has answered: finds what the answer left open of the frames' form.
    virtual void settleFraming(const LinkSettings& found, const Ask& /*ask*/, const Settled& done) const {
        done(found);
    }
    /// Once the stations are known: finds the rest.
    virtual void settleModel(const LinkSettings& found, const Ask& /*ask*/, const Settled& done) const { done(found); }
    /// What reading alone cannot settle about these settings.
    virtual QList<Text> doubtsAbout(const LinkSettings& /*found*/) const { return {}; }

protected:
    /// Whether a device that refuses the probe with this code has understood it.
    virtual bool showsUnderstanding(int /*code*/) const { return false; }
};

} // namespace rb
