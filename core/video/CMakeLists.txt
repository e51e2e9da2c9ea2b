gaitdesk_library(gaitdesk_video PUBLIC gaitdesk_base PRIVATE Found::FFmpeg)
