// A Qt program that uses one link before, during and after the life of its QCoreApplication, and even after main().
// It prints a word each time, and leaves a second link open and busy.
#include "capi/rungbench_link.h"

#include <QCoreApplication>

#include <cstdio>
#include <thread>

namespace {

void visitEachProtocol() {
    for (const char* flags : {"--virtual --protocol memlink", "--virtual --protocol memlink-ascii --sum --parity even",
                              "--virtual --protocol memlink-lan", "--virtual --protocol gv"}) {
        rb_link* link = nullptr;
        uint16_t word = 0;
        if (rb_link_open(flags, &link) != RB_LINK_OK ||
            rb_link_write(link, RB_LINK_DEFAULT, 100, &word, 1) != RB_LINK_OK)
            std::puts(rb_link_last_message());
        rb_link_close(link);
    }
}

struct Counter {
    rb_link* link = nullptr;

    void count() const {
        uint16_t word = 0;
        const bool counted = rb_link_read(link, RB_LINK_DEFAULT, 100, &word, 1) == RB_LINK_OK &&
                             rb_link_write(link, RB_LINK_DEFAULT, 100, &++word, 1) == RB_LINK_OK;
        if (counted)
            std::printf("%d\n", word);
        else
            std::puts(rb_link_last_message());
    }

    ~Counter() {
        count();
        rb_link_close(link);
        visitEachProtocol();
    }
} counter;

void readAgain(rb_link* link, int /*status*/, const uint16_t* /*words*/, int /*count*/, void* /*user*/) {
    rb_link_read_async(link, RB_LINK_DEFAULT, 100, 50, readAgain, nullptr);
}

void countInEventLoop(rb_link* /*link*/, int status, const uint16_t* /*words*/, int /*count*/, void* application) {
    QMetaObject::invokeMethod(static_cast<QObject*>(application), [status] {
        counter.count();
        QCoreApplication::exit(status);
    });
}

} // namespace

int main(int argc, char** argv) {
    std::thread([flags = argc > 1 ? argv[1] : ""] { rb_link_open(flags, &counter.link); }).join();
    counter.count();
    visitEachProtocol();
    int status = 0;
    {
        QCoreApplication application(argc, argv);
        status = rb_link_read_async(counter.link, RB_LINK_DEFAULT, 100, 1, countInEventLoop, &application);
        status = status != RB_LINK_OK ? status : QCoreApplication::exec();
    }
    counter.count();
    rb_link* forgotten = nullptr;
    return status + rb_link_open_async("--virtual --protocol gv", &forgotten, readAgain, nullptr);
}
