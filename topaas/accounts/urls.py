from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path

from topaas.accounts.models import Project
from topaas.accounts.views import forgotten, profile, projects, provider, sign_in, users
from topaas.accounts.views.records import archive_routes

urlpatterns = [
    path("sign-in/", sign_in.SignIn.as_view(), name="sign-in"),
    path("oidc/start/", provider.start, name="oidc-start"),
    path("oidc/callback/", provider.callback, name="oidc-callback"),
    path("sign-out/", login_not_required(LogoutView.as_view()), name="sign-out"),
    path("setup/<str:token>/", sign_in.setup, name="setup"),
    path("password/forgotten/", forgotten.forgotten_password, name="forgotten-password"),
    path("password/<int:pk>/<str:token>/", sign_in.set_password, name="set-password"),
    path("profile/", profile.profile, name="profile"),
    path("profile/password/", profile.change_password, name="change-password"),
    path("profile/tokens/new/", profile.new_token, name="token-new"),
    path("profile/tokens/<int:pk>/revoke/", profile.revoke_token, name="token-revoke"),
    path("users/", users.user_list, name="users"),
    path("users/new/", users.new_user, name="user-new"),
    path("users/<int:pk>/", users.edit_user, name="user-edit"),
    path("users/<int:pk>/link/", users.password_link, name="user-link"),
    path("users/<int:pk>/unlock/", users.unlock, name="user-unlock"),
    path("users/<int:pk>/disconnect/", users.disconnect, name="user-disconnect"),
    path("projects/new/", projects.new_project, name="project-new"),
    path("projects/<int:pk>/edit/", projects.edit_project, name="project-edit"),
    path("projects/<int:pk>/members/", projects.member_list, name="members"),
    path("projects/<int:project_id>/members/<int:pk>/remove/", projects.remove_member, name="member-remove"),
    *archive_routes("projects", Project),
]
