#pragma once

#include "core/model/validation.h"

#include <QWidget>

namespace pricelot {

/// The controls for one input of the current item, or for a few that belong together.
class FormPart : public QWidget {
public:
    /// `problems` are those of the whole item.
    virtual void refresh(const std::vector<Problem>& problems) = 0;
};

} // namespace pricelot
