/* librungbench-link: be the host of a Pro-face GP (Memory Link) or a GV (general serial) display.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 *
 * Any thread may call any function. Those that return int return a status, and leave it and a sentence about it as
 * the calling thread's last error. Text is UTF-8. Later versions only add functions and statuses.
 */
#ifndef RUNGBENCH_LINK_H
#define RUNGBENCH_LINK_H

/* NOLINTBEGIN(modernize-use-using): this is C. */

#include <stdint.h>

#if !defined(_WIN32)
#define RB_LINK_API __attribute__((visibility("default")))
#elif defined(RB_LINK_BUILDING)
#define RB_LINK_API __declspec(dllexport)
#else
#define RB_LINK_API __declspec(dllimport)
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* An open link. Once it is closed, calls with its handle give RB_LINK_INVALID. */
typedef struct rb_link rb_link;

/* Statuses. Take one that you do not know for a failure. */
enum {
    RB_LINK_OK = 0,
    RB_LINK_INVALID = 1,     /* A wrong argument, flag or handle, or a word that must not be written. */
    RB_LINK_UNSUPPORTED = 2, /* This protocol has no such command. */
    RB_LINK_DOWN = 3,        /* The port or the connection is not there. */
    RB_LINK_NO_ANSWER = 4,   /* Silence, or nothing but damaged frames. A write was not sent, and never will be. */
    RB_LINK_REFUSED = 5,     /* The display sent NAK; see rb_link_last_nak(). */
    RB_LINK_UNCERTAIN = 6,   /* A write may or may not have happened. Read the value to find out. */
    RB_LINK_MISMATCH = 7,    /* With --verify, a write read back differently. */
    RB_LINK_CANCELLED = 8,   /* By rb_link_cancel() or rb_link_close(), or as a write before it was refused. */
    RB_LINK_TIMEOUT = 9,     /* No interrupt came in time. */
    RB_LINK_SYSTEM = 10      /* The computer is out of memory or threads. */
};

/* A station is 0 to 31 on a 1:n link, or one of these. */
enum {
    RB_LINK_DEFAULT = -1,   /* The display of a 1:1 link, or the one that --station names. */
    RB_LINK_BROADCAST = 255 /* Every display of a 1:n link; for writing only. */
};

/* A time-out that never ends. */
enum { RB_LINK_FOREVER = -1 };

/* Callbacks run one at a time on a thread that the library keeps for the link, never inside the call that asked for
 * them. They may call any function here, even one that blocks or closes the link. On entry, the last error of that
 * thread describes `status`. */

/* The end of an asynchronous call. `words` is what it read, if anything, and lasts until the callback returns. */
typedef void (*rb_link_done)(rb_link* link, int status, const uint16_t* words, int count, void* user);
typedef void (*rb_link_interrupt_handler)(rb_link* link, int station, int code, void* user);
/* `status` is RB_LINK_OK when the link comes up and RB_LINK_DOWN when it is lost. */
typedef void (*rb_link_state_handler)(rb_link* link, int status, void* user);

/* Opening and closing */

/* `flags` are the LINK flags of rungbench-cli, as in "--tcp 127.0.0.1:1024 --protocol memlink-lan", and also --verify
 * and --lang. Double quotes go round a value with spaces. It waits for the first try to connect, and if that fails
 * sets *link to NULL. An open link stays alive and reconnects by itself. */
RB_LINK_API int rb_link_open(const char* flags, rb_link** link);
/* Cancels what is pending, and waits for the link's last callback. From inside a callback it does not wait, and the
 * callbacks that are due still follow. */
RB_LINK_API int rb_link_close(rb_link* link);
/* Ends every pending call and wait, on any thread. The link stays open. A write that has begun ends as
 * RB_LINK_UNCERTAIN, since its current frame is not called back. */
RB_LINK_API int rb_link_cancel(rb_link* link);
/* RB_LINK_OK, or RB_LINK_DOWN while the link is trying to connect. */
RB_LINK_API int rb_link_state(rb_link* link);
/* Replaces the link's handler. NULL removes it. A call to the old one that has begun may still be running. */
RB_LINK_API int rb_link_on_state(rb_link* link, rb_link_state_handler handler, void* user);

/* Blocking calls. A link carries out its calls, blocking or not, in the order in which they were made. */

/* Any number of words within the display's memory. A failed read leaves `words` as it was. */
RB_LINK_API int rb_link_read(rb_link* link, int station, int address, uint16_t* words, int count);
RB_LINK_API int rb_link_write(rb_link* link, int station, int address, const uint16_t* words, int count);

/* A GP3000's levels run from 0, the brightest, to 7. One that the model lacks reads as 0xFFFF. */
RB_LINK_API int rb_link_set_brightness(rb_link* link, int station, int level);
RB_LINK_API int rb_link_set_contrast(rb_link* link, int station, int level);
RB_LINK_API int rb_link_get_levels(rb_link* link, int station, int* contrast, int* brightness);

/* What makes a GV interrupt, as a sum of: 1 a switch goes on, 2 one goes off, 4 keypad entry, 8 a screen change. */
RB_LINK_API int rb_link_set_interrupt_mask(rb_link* link, int mask);
RB_LINK_API int rb_link_get_interrupt_mask(rb_link* link, int* mask);

/* Asynchronous calls. They return at once. `done` is called exactly once if they return RB_LINK_OK, else never. */

/* Gives the handle at once. `done` tells how the first try to connect went, and calls made meanwhile wait for it.
 * Even if it failed the link goes on trying, and must be closed. */
RB_LINK_API int rb_link_open_async(const char* flags, rb_link** link, rb_link_done done, void* user);
RB_LINK_API int rb_link_read_async(rb_link* link, int station, int address, int count, rb_link_done done, void* user);
/* `words` is copied before it returns. */
RB_LINK_API int rb_link_write_async(rb_link* link, int station, int address, const uint16_t* words, int count,
                                    rb_link_done done, void* user);
RB_LINK_API int rb_link_set_brightness_async(rb_link* link, int station, int level, rb_link_done done, void* user);
RB_LINK_API int rb_link_set_contrast_async(rb_link* link, int station, int level, rb_link_done done, void* user);
/* `done` gets two words: the contrast and the brightness. */
RB_LINK_API int rb_link_get_levels_async(rb_link* link, int station, rb_link_done done, void* user);
RB_LINK_API int rb_link_set_interrupt_mask_async(rb_link* link, int mask, rb_link_done done, void* user);
/* `done` gets one word: the mask. */
RB_LINK_API int rb_link_get_interrupt_mask_async(rb_link* link, rb_link_done done, void* user);

/* Interrupts. The newest 4096 wait in a queue, and each goes to one waiting call or to the handler. Where a display
 * must be asked for them, the library asks from the first of these two calls on. */

/* Takes the oldest. `timeout_ms` may be 0 or RB_LINK_FOREVER. On a 1:1 link *station is RB_LINK_DEFAULT. */
RB_LINK_API int rb_link_wait_interrupt(rb_link* link, int timeout_ms, int* station, int* code);
/* Replaces the link's handler. NULL removes it. A call to the old one that has begun may still be running. */
RB_LINK_API int rb_link_on_interrupt(rb_link* link, rb_link_interrupt_handler handler, void* user);
/* What a GV sent with the interrupt that this thread last took, by waiting or in a handler. *words lasts until the
 * thread takes another. For a macro's interrupt they come from *address, and *characters is 1 if each is a character;
 * otherwise they are the screen number, SW0, SW1 and ENT0 to ENT2. A GP sends none. */
RB_LINK_API int rb_link_interrupt_data(const uint16_t** words, int* count, int* address, int* characters);

/* The last error of this thread. These functions leave it as it is. */

RB_LINK_API int rb_link_last_error(void);
/* What happened and what to try, or "". It lasts until this thread's next call that returns a status. */
RB_LINK_API const char* rb_link_last_message(void);
/* The code in the display's NAK, or -1. */
RB_LINK_API int rb_link_last_nak(void);
/* Such as "0.1.0". */
RB_LINK_API const char* rb_link_version(void);

#ifdef __cplusplus
}
#endif

/* NOLINTEND(modernize-use-using) */

#endif
