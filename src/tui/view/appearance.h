/* The colours and characters that show a spot, at any size. */
#pragma once

#include "core/scene.h"
#include "tui/look/look.h"

typedef struct {
    Style ground;    /* its paper fills the cell */
    Style figure;    /* of the glyph: with the ground's paper, or that of a wall, token or stone */
    char glyph[5];   /* one character, or none */
    Paint highlight; /* the foremost, or PAINT_TEXT */
    const char *signs; /* two characters that tell its role where colour cannot; or NULL */
} Appearance;

/* `dark` asks for the darker shade of a chequer. The figure is legible on its paper. */
Appearance appearance_of(const Look *look, const Scene *scene, const Spot *spot, bool dark);

static inline bool has_role(const Spot *spot, uint32_t roles) {
    return (spot->roles & roles) != 0;
}

static inline bool is_chess_piece(const Spot *spot) {
    return spot->figure >= FIGURE_QUEEN && spot->figure <= FIGURE_KING;
}

static inline bool is_diagonal(const Spot *spot) {
    return spot->figure == FIGURE_RISING || spot->figure == FIGURE_FALLING;
}

/* Half of a stone: laid, in hand or merely noted. False for NULL. */
static inline bool is_stone(const Spot *spot) {
    return spot != NULL && spot->joined != 0;
}
