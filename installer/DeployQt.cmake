# gaitdesk_deploy_qt(TARGET): Qt's libraries, plugins and translations are installed beside the target.
function(gaitdesk_deploy_qt target)
    if(Qt6_VERSION VERSION_LESS 6.5)
        qt_generate_deploy_app_script(TARGET ${target} FILENAME_VARIABLE script)
    else()
        qt_generate_deploy_app_script(TARGET ${target} OUTPUT_SCRIPT script)
    endif()
    install(SCRIPT ${script})
endfunction()
