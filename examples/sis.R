# Calls sis, which must be on the PATH, with a matrix in memory. It needs no package.
#
#   sis("count", rbind(c(1, 2, 0), c(3, 4, 5)))$count             # "25"
#   sis("count", matrix(1, 40, 40), "--error", "1%")$ln_estimate

# Returns the JSON's single values as a list. For its arrays too, return jsonlite::fromJSON(json) instead.
sis <- function(command, matrix, ...) {
  rows <- apply(as.matrix(matrix) + 0, 1, function(row) sprintf("[%s]", toString(sprintf("%.17g", row))))
  text <- c('{"matrix": [', paste(rows, collapse = ",\n"), "]}")
  json <- suppressWarnings(system2("sis", shQuote(c(command, "-", "--json", ...)), input = text, stdout = TRUE))
  if (any(attr(json, "status") != 3)) stop("sis failed") # 3 is a result that missed the --error asked for.
  fields <- do.call(rbind, regmatches(json, regexec('^  "(\\w+)" : ("?)([^[{].*?)"?,?$', json, perl = TRUE)))
  value <- function(quote, text) if (nzchar(quote)) text else type.convert(toupper(text), "NULL", as.is = TRUE)
  setNames(Map(value, fields[, 3], fields[, 4]), fields[, 2])
}
