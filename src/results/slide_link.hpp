#pragma once

// From the whole page to an embed, which has no tabs, and back.

#include "model/presentation.hpp"

namespace faultwalk {

/// What the link's tab shows, without the tab.
Presentation shownOnSlide(const Link& link);

/// What an embed shows, on the whole page and in the tab that has its chart.
Presentation shownOnPage(Presentation embed);

}  // namespace faultwalk
