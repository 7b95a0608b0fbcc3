/* The host of a sedimentation tank's panel, whose four switches write 31h to 34h to word 13.
 *
 *     cc tank.c -o tank $(pkg-config --cflags --libs rungbench-link)
 *     ./tank "--tcp 127.0.0.1:1024 --protocol memlink-lan"
 */
#include <rungbench_link.h>

#include <signal.h>
#include <stdio.h>

enum { SCREEN_WORD = 15, TANKS_WORD = 20, PICTURE_WORDS = 21, FIRST_SWITCH = 0x31, SWITCHES = 4 };

/* What each switch shows: its lamp, the motor, and the level of the sediment. */
static const struct {
    const char* name;
    uint16_t picture[3];
} switches[SWITCHES] = {
    {"Motor ON", {1, 0x3F, 0x50}},
    {"Motor OFF", {2, 0, 0}},
    {"Display", {4, 0, 0x50}},
    {"Error", {8, 0, 0x20}},
};

static volatile sig_atomic_t stopping = 0;

static void stop(int number) {
    (void)number;
    stopping = 1;
}

/* Prints `what` if the last call went well, and else why not. */
static int report(int status, const char* what) {
    if (status == RB_LINK_OK)
        puts(what);
    else
        fprintf(stderr, "tank: %s\n", rb_link_last_message());
    fflush(stdout);
    return status == RB_LINK_OK;
}

static int show_screen(rb_link* link) {
    const uint16_t screen = 1, full_tanks = 0x3F;
    const int status = rb_link_write(link, RB_LINK_DEFAULT, SCREEN_WORD, &screen, 1);
    return status != RB_LINK_OK ? status : rb_link_write(link, RB_LINK_DEFAULT, TANKS_WORD, &full_tanks, 1);
}

int main(int argc, char** argv) {
    rb_link* link = NULL;
    int shown = 0, status = RB_LINK_OK;
    if (argc != 2) {
        fputs("Usage: tank \"LINK FLAGS\"\n", stderr);
        return 2;
    }
    signal(SIGINT, stop);
    signal(SIGTERM, stop);
    if (!report(rb_link_open(argv[1], &link), "connected"))
        return 3;

    while (!stopping && (status == RB_LINK_OK || status == RB_LINK_TIMEOUT)) {
        int station, code;
        /* The link comes back by itself, but the display may have been switched off meanwhile. */
        if (rb_link_state(link) != RB_LINK_OK)
            shown = 0;
        else if (!shown)
            shown = report(show_screen(link), "ready");

        status = rb_link_wait_interrupt(link, 100, &station, &code);
        if (status == RB_LINK_OK && code >= FIRST_SWITCH && code < FIRST_SWITCH + SWITCHES)
            report(rb_link_write(link, station, PICTURE_WORDS, switches[code - FIRST_SWITCH].picture, 3),
                   switches[code - FIRST_SWITCH].name);
    }
    report(stopping ? RB_LINK_OK : status, "stopped");
    rb_link_close(link);
    return stopping ? 0 : 3;
}
