#include "ui/charts/chart_painter.h"
