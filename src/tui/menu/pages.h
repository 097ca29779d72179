/* What the menu lists. */
#pragma once

#include "tui/menu/booklet_page.h"

/* `kind` is for PAGE_LIBRARY, and `date` for PAGE_DAILY. */
MenuEntries page_read(const App *app, PageKind page, const Kind *kind, Date date,
                      const BookletDraft *booklet);
