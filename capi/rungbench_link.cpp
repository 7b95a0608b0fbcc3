#include "capi/rungbench_link.h"

#include "capi/handles.h"
#include "capi/open_flags.h"

namespace rb::capi {
namespace {

/// The frame of every call: it leaves the thread's last error, and lets no exception reach C.
template <typename Work>
int guarded(const Work& work) noexcept {
    QString language;
    try {
        language = usualLanguage();
        const Checked<Completion> outcome = work(language);
        return recordForThread(outcome ? *outcome : outcome.error(), language);
    } catch (const std::exception&) {
        return recordForThread(
            {RB_LINK_SYSTEM, Text::tr("The computer is out of memory or threads. Close some links or programs.")},
            language);
    }
}

template <typename Work>
int withSession(rb_link* link, const Work& work) {
    return guarded([&](QString& language) -> Checked<Completion> {
        const auto session = findSession(link);
        if (!session)
            return whyNotOpen(link);
        language = session->language();
        return work(*session);
    });
}

using Given = std::initializer_list<std::pair<const char*, bool>>;
using Plan = std::function<Checked<Operation>(const LinkProfile&)>;

/// `take` gets what was read, if all went well.
int runNow(rb_link* link, const Plan& plan, Given given = {}, const std::function<void(const Words&)>& take = {}) {
    return withSession(link, [&](Session& session) {
        return checkGiven(given).and_then([&] { return plan(session.profile()); }).map([&](const Operation& operation) {
            Completion completion = session.run(operation);
            if (completion.status == RB_LINK_OK && take)
                take(completion.words);
            return completion;
        });
    });
}

int runLater(rb_link* link, const Plan& plan, rb_link_done done, void* user) {
    return withSession(link, [&](Session& session) {
        return checkGiven({{"done", done != nullptr}})
            .and_then([&] { return plan(session.profile()); })
            .map([&](const Operation& operation) { return session.start(operation, done, user); });
    });
}

int openWith(const char* flags, rb_link** link, Given given, const std::function<Completion(Session&)>& connect) {
    if (link)
        *link = nullptr;
    return guarded([&](QString& language) {
        return checkGiven({{"flags", flags != nullptr}, {"link", link != nullptr}})
            .and_then([&] { return checkGiven(given); })
            .and_then([&] {
                const OpenFlags asked = readOpenFlags(QString::fromUtf8(flags));
                language = asked.language;
                return asked.settings;
            })
            .map([&](const LinkSettings& settings) {
                const auto session = addSession(settings, language);
                *link = session->handle();
                Completion completion = connect(*session);
                if (completion.status != RB_LINK_OK)
                    closeSession(std::exchange(*link, nullptr));
                return completion;
            });
    });
}

} // namespace
} // namespace rb::capi

using namespace rb;
using namespace rb::capi;

int rb_link_open(const char* flags, rb_link** link) {
    return openWith(flags, link, {}, [](Session& session) { return session.run(opening()); });
}

int rb_link_open_async(const char* flags, rb_link** link, rb_link_done done, void* user) {
    return openWith(flags, link, {{"done", done != nullptr}},
                    [&](Session& session) { return session.start(opening(), done, user); });
}

int rb_link_close(rb_link* link) {
    return guarded([&](QString&) { return closeSession(link) ? Completion() : whyNotOpen(link); });
}

int rb_link_cancel(rb_link* link) {
    return withSession(link, [](Session& session) {
        session.cancel();
        return Completion();
    });
}

int rb_link_state(rb_link* link) {
    return withSession(link, [](Session& session) { return session.state(); });
}

int rb_link_on_state(rb_link* link, rb_link_state_handler handler, void* user) {
    return withSession(link, [&](Session& session) {
        session.onState(handler, user);
        return Completion();
    });
}

int rb_link_read(rb_link* link, int station, int address, uint16_t* words, int count) {
    return runNow(
        link, [&](const LinkProfile& profile) { return reading(profile, station, address, count); },
        {{"words", words != nullptr}}, [&](const Words& read) { std::copy(read.begin(), read.end(), words); });
}

int rb_link_read_async(rb_link* link, int station, int address, int count, rb_link_done done, void* user) {
    const auto plan = [&](const LinkProfile& profile) { return reading(profile, station, address, count); };
    return runLater(link, plan, done, user);
}

int rb_link_write(rb_link* link, int station, int address, const uint16_t* words, int count) {
    return runNow(link, [&](const LinkProfile& profile) { return writing(profile, station, address, words, count); });
}

int rb_link_write_async(rb_link* link, int station, int address, const uint16_t* words, int count, rb_link_done done,
                        void* user) {
    const auto plan = [&](const LinkProfile& profile) { return writing(profile, station, address, words, count); };
    return runLater(link, plan, done, user);
}

int rb_link_set_brightness(rb_link* link, int station, int level) {
    return runNow(link,
                  [&](const LinkProfile& profile) { return settingLevel(profile, station, Level::Brightness, level); });
}

int rb_link_set_brightness_async(rb_link* link, int station, int level, rb_link_done done, void* user) {
    const auto plan = [&](const LinkProfile& profile) {
        return settingLevel(profile, station, Level::Brightness, level);
    };
    return runLater(link, plan, done, user);
}

int rb_link_set_contrast(rb_link* link, int station, int level) {
    return runNow(link,
                  [&](const LinkProfile& profile) { return settingLevel(profile, station, Level::Contrast, level); });
}

int rb_link_set_contrast_async(rb_link* link, int station, int level, rb_link_done done, void* user) {
    const auto plan = [&](const LinkProfile& profile) {
        return settingLevel(profile, station, Level::Contrast, level);
    };
    return runLater(link, plan, done, user);
}

int rb_link_get_levels(rb_link* link, int station, int* contrast, int* brightness) {
    return runNow(
        link, [&](const LinkProfile& profile) { return gettingLevels(profile, station); },
        {{"contrast", contrast != nullptr}, {"brightness", brightness != nullptr}},
        [&](const Words& levels) {
            *contrast = levels.value(0);
            *brightness = levels.value(1);
        });
}

int rb_link_get_levels_async(rb_link* link, int station, rb_link_done done, void* user) {
    const auto plan = [&](const LinkProfile& profile) { return gettingLevels(profile, station); };
    return runLater(link, plan, done, user);
}

int rb_link_set_interrupt_mask(rb_link* link, int mask) {
    return runNow(link, [&](const LinkProfile& profile) { return settingMask(profile, mask); });
}

int rb_link_set_interrupt_mask_async(rb_link* link, int mask, rb_link_done done, void* user) {
    const auto plan = [&](const LinkProfile& profile) { return settingMask(profile, mask); };
    return runLater(link, plan, done, user);
}

int rb_link_get_interrupt_mask(rb_link* link, int* mask) {
    return runNow(link, gettingMask, {{"mask", mask != nullptr}}, [&](const Words& read) { *mask = read.value(0); });
}

int rb_link_get_interrupt_mask_async(rb_link* link, rb_link_done done, void* user) {
    return runLater(link, gettingMask, done, user);
}

int rb_link_wait_interrupt(rb_link* link, int timeout_ms, int* station, int* code) {
    return withSession(link, [&](Session& session) {
        return checkGiven({{"station", station != nullptr}, {"code", code != nullptr}})
            .and_then([&] { return checkBetween("timeout_ms", timeout_ms, RB_LINK_FOREVER, INT_MAX); })
            .and_then([&] { return checkInterrupts(session.profile()); })
            .and_then([&] { return session.waitForInterrupt(timeout_ms); })
            .map([&](const StationInterrupt& taken) {
                *station = taken.station;
                *code = taken.interrupt.code;
                return Completion();
            });
    });
}

int rb_link_on_interrupt(rb_link* link, rb_link_interrupt_handler handler, void* user) {
    return withSession(link, [&](Session& session) {
        return checkInterrupts(session.profile()).map([&] {
            session.onInterrupt(handler, user);
            return Completion();
        });
    });
}

int rb_link_interrupt_data(const uint16_t** words, int* count, int* address, int* characters) {
    return guarded([&](QString&) {
        return checkGiven({{"words", words != nullptr},
                           {"count", count != nullptr},
                           {"address", address != nullptr},
                           {"characters", characters != nullptr}})
            .map([&] {
                const Interrupt& last = lastTakenByThread();
                *words = last.words.constData();
                *count = int(last.words.size());
                *address = last.address;
                *characters = int(last.characters);
                return Completion();
            });
    });
}

const char* rb_link_version() {
    return RB_VERSION;
}
